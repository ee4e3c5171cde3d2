const isPublic = ({ privacy = 'public', static: isStatic }) => privacy === 'public' && !isStatic;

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
    'src/form/{reflecting-element,input-like,text-control}.ts',
    'src/elements/phone-list*.ts',
  ],
  plugins: [asPublished],
};
