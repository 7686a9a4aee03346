/** From JSON to a model. */
package dev.knotwork.json.read;
