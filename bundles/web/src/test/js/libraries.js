// In the bundle the libraries lie under lib/. Here they are found among the npm packages.

import { register } from "node:module";
import { isMainThread } from "node:worker_threads";

export const resolve = (specifier, context, next) =>
  next(specifier.endsWith("/lib/yaml/index.js") ? "yaml" : specifier, context);

if (isMainThread) register(import.meta.url);
