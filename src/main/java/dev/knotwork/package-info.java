/** The front door: {@link dev.knotwork.Knotwork} reads, writes and converts files and streams. */
package dev.knotwork;
