import { quote } from '../../file-tree-error.js';
import type { SyncConflict } from '../types.js';

const EXPLANATIONS: Record<SyncConflict['reason'], string> = {
  'target-newer': 'is newer in the target',
  'same-date': 'differs, and neither side is newer',
  'different-types': 'is another kind of entry in the target',
  protected: 'cannot be replaced without losing entries that were filtered out or not read',
};

export function conflict(reason: SyncConflict['reason'], path: string): SyncConflict {
  return { reason, path, message: `${quote(path)} ${EXPLANATIONS[reason]}.` };
}
