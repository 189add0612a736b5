const isPublic = (member) => !member.name.startsWith('#') && member.privacy !== 'private';

/** The analyzer lists modules in the order the file system returns them, which varies. */
const stablePublicManifest = {
  name: 'stable-public-manifest',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules.sort((a, b) => a.path.localeCompare(b.path, 'en'));
    for (const declaration of manifest.modules.flatMap((module) => module.declarations)) {
      declaration.members &&= declaration.members.filter(isPublic);
    }
  },
};

export default {
  globs: ['src/**/*.ts'],
  exclude: ['src/cdn.ts'],
  litelement: true,
  packagejson: false,
  plugins: [stablePublicManifest],
};
