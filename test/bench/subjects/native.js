window.mount = (parent, number) => {
  parent.append(Object.assign(document.createElement('input'), { type: 'tel', value: number }));
};
