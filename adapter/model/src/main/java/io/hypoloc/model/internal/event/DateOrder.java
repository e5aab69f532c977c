package io.hypoloc.model.internal.event;

/** Which comes first in a date such as 01/02/2024. */
public enum DateOrder {
    UNKNOWN,
    DMY,
    MDY
}
