// All that a feature knows of the core. docs/architecture.md walks through one.
import type { CSSResult, ReactiveElement } from '@lit/reactive-element';
import type { Frame, LayoutRoom } from '../layout/types.js';
import type { BuilderMethods } from '../model/builder.js';
import type { Build } from '../model/builder-types.js';
import type { ItemHandle } from '../model/item-handle.js';
import type { Section } from '../model/section.js';
import type {
  CellClass,
  CellType,
  Key,
  PageOptions,
  SectionLayout,
  ViewModelInput,
} from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import type { Alignment } from '../viewport/goals.js';
import type { LiveCell, LiveSection, PassMoments, Screen } from '../viewport/types.js';
import type { Attributes } from './access/owned-attributes.js';
import type { CollectionController, Labels, ScrollToItemOptions } from './api.js';
import type { Option } from './options.js';

/** What a folder under `features/` gives to `addFeature`. */
export interface Feature {
  /** The name of its folder. */
  readonly name: string;
  /** Properties that the core keeps for it. A value other than the default starts it. */
  readonly options?: Readonly<Record<string, Option>>;
  readonly labels?: Partial<Labels>;
  readonly styles?: readonly CSSResult[];
  readonly builder?: BuilderMethods;
  /** For a layout of its own: the frames of a section's first items, for a framework to write on a server. */
  framesOnServer?(options: SectionLayout, count: number, room: LayoutRoom): Frame[] | undefined;
  /** A reason to start, besides the use of one of its names. Asked for each new model and `cause`. */
  startsWhen?(collection: Collection, cause: Cause): boolean;
  /** Makes its controllers for one view. The first has the members that it adds to the element. */
  start?(collection: Collection): Moments[];
}

/** `markup` comes once, while a view with children still looks as the page's own styles left it. */
export type Cause = 'markup' | 'model' | 'input' | `listener for ${string}`;

/** One view: read-only state, and requests. */
export interface Collection extends Screen {
  readonly host: ReactiveElement & CollectionController;
  /** The newest model, with any children that were added in this task. */
  readonly model: ViewModel;
  readonly binding: Binding;
  /** The host's children that are neither cells nor slotted content. */
  readonly children: readonly Element[];
  /** The `scrollToItem` that is under way. */
  readonly itemMove: ItemMove | undefined;
  /** The user is moving through the cells with Tab. */
  readonly isTabbing: boolean;
  /** The browser is answering a press of Tab. */
  readonly isTabDown: boolean;
  /** The view itself, and not the user, is moving the focus. */
  readonly isMovingFocus: boolean;
  /** Takes in whatever was set on the host since the last pass. */
  applyProperties(): void;
  setModel(model: ViewModel, change: ModelChange): void;
  scrollTo(handle: ItemHandle, options: ScrollToItemOptions): Promise<void>;
  /** Focuses an item once it is on screen. The caller scrolls there. */
  focusItem(handle: ItemHandle, onFocused?: (cell: LiveCell) => void): void;
  /** The role that a cell has by its tag or set itself, which the view leaves alone. */
  ownRoleOf(element: Element): string | undefined;
  /** The first controller of another feature, if that has started. */
  peer<T>(name: string): T | undefined;
}

/** Controllers hear of each moment in this order: in one phase, the core first and then by feature name. */
export const PHASES = [
  'data',
  'position',
  'state',
  'access',
  'animation',
  'display',
  'loading',
  'update',
  'late',
] as const;

/** What a controller can take part in. For a moment that returns a value, the first answer counts. */
export interface Moments extends PassMoments {
  readonly phase: (typeof PHASES)[number];
  /** This and the next also come when a feature starts on a view that is past them. */
  hostConnected?(): void;
  optionsChanged?(): void;
  hostDisconnected?(): void;
  childrenChanged?(): void;
  listenerAdded?(type: string): void;
  /** A click, a key or a press has bubbled to the host. */
  handleInput?(event: Event): void;
  /** Whether new `items`, or a framework's sections, go on from the model before them. */
  relateItems?(model: ViewModel, previous: ViewModel): Relation;
  modelChanged?(change: ModelChange, previous: ViewModel): void;
  /** May add to what the view's attributes say of every section's layout. */
  willLayOut?(defaults: { layout: SectionLayout; paging: boolean }): void;
  /** Takes over the moving of the view's own viewport. */
  moveToItem?(move: ItemMove): Promise<void> | undefined;
  rolesFor?(section: LiveSection, newCells: readonly LiveCell[]): Roles | undefined;
  describeSection?(section: LiveSection, attributes: Attributes): void;
  describeCell?(cell: LiveCell, role: string, attributes: Attributes): void;
}

/**
 * `replace` binds other data, `edit` changes what is there, and `page` adds a requested page.
 * `drop` takes out a page that may come back, and `restart` those of a feed that is over.
 * `range` has rows that were loaded in their places. `touch` and `reload` are updates with the same model, and `note` changes nothing that shows.
 */
export type ModelChange =
  'replace' | 'edit' | 'page' | 'drop' | 'restart' | 'range' | 'touch' | 'reload' | 'note';

export interface Relation {
  /** Undefined for a new feed. */
  readonly page?: number;
  readonly isEdit: boolean;
  /** What to show in place of the new sections, if the view's own pages stay with them. */
  readonly sections?: readonly Section[];
}

/** The ways of giving the view data. */
export interface Binding {
  /** The cell for plain data, if there is one. */
  readonly defaultCell: CellType | undefined;
  readonly key: Key | undefined;
  build(build: Build, options?: PageOptions): ViewModel;
  bindModel(input: ViewModelInput | null | undefined): void;
  bindBuild(build: Build, options?: PageOptions): void;
  /** Unlike `setModel`, this lets the app undo it by binding its data again. */
  edit(model: ViewModel): void;
  /** What shows while nothing is bound. */
  setFallbackModel(model: ViewModel | undefined): void;
  /** The cell of a view that has no `cell`. */
  setFallbackCell(cell: CellClass | undefined): void;
}

export interface ItemMove {
  readonly handle: ItemHandle;
  readonly align: Alignment;
  readonly offset: number;
  readonly animated: boolean;
  /** Makes the caller wait for something more, such as a rail's own move. */
  waitFor(arrival: Promise<void>): void;
}

/** The roles of a section and of its cells. */
export interface Roles {
  readonly section: string | false;
  readonly cell: string;
  /** A cell that has a role of its own gets an element around it with this one. */
  readonly wrapsOthers?: boolean;
}
