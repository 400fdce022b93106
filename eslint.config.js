import { FlatCompat } from '@eslint/eslintrc';
import js from '@eslint/js';
import { layoutRules } from './scripts/layout-rules.js';

const compat = new FlatCompat({ baseDirectory: import.meta.dirname, recommendedConfig: js.configs.recommended });

export default [...compat.extends('./.eslintrc.json'), ...layoutRules];
