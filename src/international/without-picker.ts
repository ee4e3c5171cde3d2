/** `/international` on a server. */
import './world.js';
import './turn-on.js';
