import { COMMON_TOPICS, holdToNative } from './contract.js';
import enter from './scenes/enter.js';
import { valueAttribute } from './scenes/value.js';
import { INPUTS } from './stage.js';

holdToNative('<input type="tel">', INPUTS, { ...COMMON_TOPICS, valueAttribute, enter });
