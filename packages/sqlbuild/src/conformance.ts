export {
  conformanceChecks,
  type ConformanceCheck,
  type ConformanceOptions,
} from './conformance/conformance-checks.js';
