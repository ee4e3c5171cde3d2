import { COMMON_TOPICS, holdToNative } from './contract.js';
import lines from './scenes/lines.js';
import { TEXTAREAS } from './stage.js';

holdToNative('<textarea>', TEXTAREAS, { ...COMMON_TOPICS, lines });
