import type * as Crypto from 'node:crypto';
import { lazyLibrary } from '../support/lazy.js';

// Loading it costs more than a small project's rules, and most runs hash nothing.
const crypto = lazyLibrary<typeof Crypto>('node:crypto');

export const sha256 = (data: string | Buffer): string => crypto().createHash('sha256').update(data).digest('hex');
