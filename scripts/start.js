import './prepare.js';

await import('../bin/stratoplan.js');
