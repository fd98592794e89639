import type { Plugin, PluginBuild } from 'esbuild';

/** A change that the build makes to the code that it bundles. */
export interface Patch {
  readonly name: string;
  /** The folders of the packages whose build fails if the patch finds nothing to change. */
  readonly neededIn: readonly string[];
  /** @param applied To be called each time that the patch changes something. */
  setup(builder: PluginBuild, applied: () => void): void;
}

/** A dependency's next release can move the code that a patch looks for, and must not undo it unseen. */
export function pluginOf(patch: Patch, packageFolder: string): Plugin {
  return {
    name: patch.name,
    setup(builder) {
      let isApplied = false;
      patch.setup(builder, () => (isApplied = true));
      builder.onEnd(({ errors }) => {
        if (isApplied || errors.length > 0 || !patch.neededIn.includes(packageFolder)) return null;
        const text = `The patch ${patch.name} found nothing to change in ${packageFolder}. Adapt it in tools/build to the code as it is now, or remove it.`;
        return { errors: [{ text }] };
      });
    },
  };
}
