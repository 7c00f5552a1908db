import { count, shorten } from '../model/words.js';
import type { Proposal } from '../propose/propose.js';
import { type Paint, printable } from './terminal.js';

export const nameOfProposal = ({ id, scope }: Proposal): string => (scope === null ? id : `${scope}/${id}`);

export function proposalHead(proposal: Proposal, paint: Paint): string {
  const lacking = proposal.kind === 'implements' ? 'needs code' : 'needs a test';
  return `${paint('bold', printable(nameOfProposal(proposal)))}  ${printable(shorten(proposal.title, 70))}  ${paint('yellow', lacking)}\n`;
}

export function proposalLines(proposals: readonly Proposal[], paint: Paint): string {
  const blocks = proposals.map((proposal) => {
    const lines = proposal.candidates.map(
      ({ place, why }, index) => `  ${index + 1}. ${printable(place)}\n     ${paint('dim', printable(why))}\n`,
    );
    return `${proposalHead(proposal, paint)}${lines.join('') || '  Nothing shares a word with it.\n'}\n`;
  });
  return blocks.join('');
}

export const proposalsHeadline = (proposals: readonly Proposal[]): string =>
  proposals.length === 0
    ? 'No tag is missing.'
    : `${count(proposals.length, 'missing tag')}. These places are guesses, so read each before you tag it.`;

export function proposalsText(proposals: readonly Proposal[], paint: Paint): string {
  const next = proposals.length > 0 ? ' To choose among them, add --interactive.' : '';
  return `${proposalLines(proposals, paint)}${proposalsHeadline(proposals)}${next}\n`;
}
