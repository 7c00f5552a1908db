// Doorstop: one file for each item, which is named by it.
import type { Convention } from '../convention.js';
import { defineItem } from './define.js';
import { NOTATION, surveyDocuments } from './survey.js';

export const doorstop: Convention = {
  name: NOTATION,
  isNotation: true,
  survey: surveyDocuments,
  define: defineItem,
  refuses: (command) =>
    command === 'rename' ? 'A Doorstop UID is permanent, and the review stamps of its links depend on it.' : undefined,
};
