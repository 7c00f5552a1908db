export interface Fault {
  /** An offset into the block's code. */
  at: number;
  message: string;
}
