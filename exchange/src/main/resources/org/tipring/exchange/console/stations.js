export function showStations() { return []; }
