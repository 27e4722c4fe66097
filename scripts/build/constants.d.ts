interface ImportMeta {
  /** The build is for a bundle. That holds the engine anyway, and would only grow by a way around it. */
  readonly isBundle?: boolean;
}
