package dev.knotwork.geometry;

/** Any item of a model. Items are shared by identity: two that are equal but not the same object are two items. */
public interface Labelled {
    Label label();
}
