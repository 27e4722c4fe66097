// The data that passes between the build, the page and its worker.
import type { BorderPicture, Feature, FeatureDeclaration } from '@tablewright/core';

export interface RendererInfo {
  readonly name: string;
  readonly exportName: string;
  readonly description: string;
  readonly extensions: readonly string[];
  readonly features: FeatureDeclaration;
  /** Gzipped kB in a browser bundle, with core. */
  readonly size: number;
  /** Gzipped kB of the WebAssembly that it loads, if any. */
  readonly wasmSize?: number;
}

export interface Sample {
  readonly label: string;
  readonly text: string;
}

/** What the build finds out, for the page. */
export interface Contents {
  readonly renderers: readonly RendererInfo[];
  readonly samples: readonly Sample[];
  /** For each of `grid`'s options that can be chosen, its values. The first is `printTable`'s default. */
  readonly gridChoices: Readonly<Record<string, readonly string[]>>;
  readonly workerScript: string;
}

export type Source = { readonly text: string } | { readonly file: File };

export interface BorderStyle {
  readonly name: string;
  readonly picture: BorderPicture;
}

export interface RenderRequest {
  readonly source: Source;
  /** Changes with the source, which is read only once. */
  readonly sourceId: number;
  readonly width: number;
  readonly gridOptions: Readonly<Record<string, string>>;
  readonly border: BorderStyle;
}

export interface Rendering {
  readonly options: Readonly<Record<string, unknown>>;
  /** Absent if the renderer refused the table. */
  readonly output?: string | Uint8Array<ArrayBuffer>;
  /** An `<svg>` element of the output, if that is text. */
  readonly svg?: string;
  /** A page that shows the output, if that is HTML. */
  readonly page?: string;
  /** The table was read with `types`. */
  readonly isTyped?: boolean;
  /** The output is too long or too wide to be drawn in full. */
  readonly isCropped?: boolean;
  readonly losses: readonly string[];
}

export interface Failure {
  readonly error: string;
}

export interface Comparison {
  readonly rowCount: number;
  readonly shownCount: number;
  readonly notices: readonly string[];
  /** For a table that is written in code, the helpers that it calls. */
  readonly helpers?: readonly string[];
  readonly needs: readonly Feature[];
  readonly renderings: Readonly<Record<string, Rendering>>;
  readonly border: Rendering | Failure;
}

export type RenderResponse = Comparison | Failure;
