// What `require('trace-lint/eslint-plugin')` gives: the same object as `import`, which is also its own `default`.
import type * as Module from './index.js' with { 'resolution-mode': 'import' };

// eslint-disable-next-line @typescript-eslint/no-require-imports -- this names the built file
const plugin: Module.TraceLintPlugin = (require('./eslint-plugin.js') as typeof Module).default;
Object.defineProperty(plugin, 'default', { value: plugin });

export = plugin as Module.TraceLintPlugin & { default: Module.TraceLintPlugin };
