// `argclass/build`: lowers and checks argclass's decorators, and fills in those of `argclass/auto`.
import { setUpBun, type BunHost } from './hosts/bun.js';
import { setUpEsbuild, type EsbuildHost } from './hosts/esbuild.js';
import { rolldown, rollup, vite } from './hosts/rollup.js';
import { applyWebpack } from './hosts/webpack/plugin.js';

/** The plugin, for each kind of tool. No tool's own types are named, so that none need be installed. */
interface Plugins {
  /** Returns the plugin for Vite and vitest: `plugins: [argclass.vite()]`. */
  vite(): { name: string };
  /** Returns the plugin for rolldown and tsdown: `plugins: [argclass.rolldown()]`. */
  rolldown(): { name: string };
  /**
   * Returns the plugin for Rollup. Another plugin must compile the rest of your TypeScript:
   * `plugins: [argclass.rollup(), typescript()]`.
   */
  rollup(): { name: string };
  /**
   * Returns the plugin for esbuild, for tsup's `esbuildPlugins`, for `Bun.build`, and for `plugin()` in a preload
   * script of Bun: `plugins: [argclass.esbuild()]`.
   */
  esbuild(): { name: string; setup(build: unknown): void };
  /**
   * Returns the plugin for webpack and Rspack: `plugins: [argclass.webpack()]`. Keep whatever compiles the rest of your
   * TypeScript, such as ts-loader.
   */
  webpack(): { name: string; apply(compiler: unknown): void };
}

function setup(host: EsbuildHost | BunHost): void {
  // `Bun.build` imitates esbuild's API, and adds `config` to it.
  if ('esbuild' in host && !('config' in host)) setUpEsbuild(host);
  else setUpBun(host as BunHost);
}

/**
 * The build plugin. It compiles and checks argclass's decorators, and fills in the settings of those from
 * `argclass/auto`, using each field's type and doc comment. Call the method for your bundler.
 *
 * @example
 * export default defineConfig({ plugins: [argclass.vite()] });
 */
const argclass: Plugins = {
  vite,
  rolldown,
  rollup,
  esbuild: () => ({ name: 'argclass', setup }),
  webpack: () => ({ name: 'argclass', apply: applyWebpack }),
};

export default argclass;
