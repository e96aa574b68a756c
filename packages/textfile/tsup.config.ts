import { base } from '../../tsup.base.js';

// The shim gives the CommonJS build the import.meta.url that late loading starts from.
export default { ...base, shims: true };
