const isPublic = ({ privacy = 'public', static: isStatic }) => privacy === 'public' && !isStatic;

/** Lists the attribute of each property that is declared with `@attribute`. */
const withAttributes = {
  name: 'with-attributes',
  analyzePhase({ ts, node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const element = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const member of node.members) {
      const name = /^@attribute\('([-a-z]+)'/.exec(member.getText())?.[1];
      const field = name && element.members.find((one) => one.name === member.name.text);
      if (!field) continue;
      Object.assign(field, { attribute: name, reflects: true });
      const { type, description } = field;
      // The analyzer misreads the `@attr` tag, which is there for lit-analyzer.
      const others = element.attributes?.filter((one) => one.fieldName !== field.name) ?? [];
      element.attributes = [...others, { name, type, description, fieldName: field.name }];
    }
  },
};

/** Names the built modules in place of their sources, and leaves out what is not public. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const published = JSON.stringify(manifest.modules).replace(
      /"\/?src\/([^"]+)\.[jt]s"/g,
      '"dist/$1.js"',
    );
    manifest.modules = JSON.parse(published);
    for (const declaration of manifest.modules.flatMap(({ declarations }) => declarations)) {
      declaration.members &&= declaration.members.filter(isPublic);
    }
  },
};

export default {
  globs: [
    'src/form/{reflecting-element,input-like}.ts',
    'src/elements/{field-attributes,phone-list*}.ts',
  ],
  plugins: [withAttributes, asPublished],
};
