import './world.js';
import './regional.js';
