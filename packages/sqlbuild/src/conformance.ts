/**
 * The checks that an executor must pass, from `@rowkit/sqlbuild/conformance`.
 *
 * @module
 */

export {
  conformanceChecks,
  type ConformanceCheck,
  type ConformanceOptions,
} from './conformance/conformance-checks.js';
