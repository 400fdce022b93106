import { FlatCompat } from '@eslint/eslintrc';
import js from '@eslint/js';

export default new FlatCompat({
  baseDirectory: import.meta.dirname,
  recommendedConfig: js.configs.recommended,
}).extends('./.eslintrc.json');
