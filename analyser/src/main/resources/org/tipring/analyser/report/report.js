// Starts a self-contained report.
import { fill } from './dom.js';
import { showInspection } from './inspector.js';

const inspections = JSON.parse(document.getElementById('inspections').textContent);
document.title = `${inspections.map((inspection) => inspection.name).join(', ')} · Tipring`;
fill(document.querySelector('main'), inspections.map(showInspection));
