// The build puts this in the place of MathJax's module of the same name. There each node has a chain
// of prototypes of its own, which V8 is slow to make, and whose look-ups it cannot cache.

import { Attributes as Chained, INHERIT } from '@mathjax/src/js/core/MmlTree/Attributes.js';
import type { Property, PropertyList } from '@mathjax/src/js/core/Tree/Node.js';

export { INHERIT };

/** By the defaults of a kind of node: those, with the global ones behind them. */
const sharedDefaults = new Map<PropertyList, PropertyList>();

export class Attributes {
  private readonly attributes: PropertyList = {};
  private readonly inherited: PropertyList = {};
  private readonly defaults: PropertyList;
  private readonly global: PropertyList;

  constructor(defaults: PropertyList, global: PropertyList) {
    this.global = global;
    this.defaults = sharedDefaults.get(defaults) ?? withFallback(defaults, global);
    sharedDefaults.set(defaults, this.defaults);
  }

  get(name: string): Property | undefined {
    const value = Object.hasOwn(this.attributes, name)
      ? this.attributes[name]
      : this.getInherited(name);
    return value === INHERIT ? this.global[name] : value;
  }

  getInherited(name: string): Property | undefined {
    return (Object.hasOwn(this.inherited, name) ? this.inherited : this.defaults)[name];
  }

  getAllAttributes(): PropertyList {
    return withFallback(this.attributes, withFallback(this.inherited, this.defaults));
  }
}

// The other methods do not rely on the chain.
Object.setPrototypeOf(Attributes.prototype, Chained.prototype);

const withFallback = (own: PropertyList, fallback: PropertyList): PropertyList =>
  Object.assign(Object.create(fallback) as PropertyList, own);
