/** Marks the nodes of one list. All owners look alike, so that two lists of the same items are equal in a test. */
export class Owner {
  private isAsking = false;

  is(other: Owner | undefined): boolean {
    return other === this || this.isBehindProxy(other);
  }

  /** Keeps Vue from wrapping it. */
  get [Symbol.toStringTag](): string {
    return 'Owner';
  }

  /** Another library's Proxy may wrap one side and not the other. Then a write to one shows in both. */
  private isBehindProxy(other: Owner | undefined): boolean {
    this.isAsking = true;
    const isSame = other?.isAsking === true;
    this.isAsking = false;
    return isSame;
  }
}
