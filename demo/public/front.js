import { bringToLife } from './parts.js';

bringToLife();
