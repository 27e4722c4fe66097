export { liveTable } from './live/live-table.js';
