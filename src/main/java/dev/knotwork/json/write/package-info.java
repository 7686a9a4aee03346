/** From a model to JSON. */
package dev.knotwork.json.write;
