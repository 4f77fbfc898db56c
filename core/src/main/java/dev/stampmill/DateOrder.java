package dev.stampmill;

/** The option {@code date_order}: how {@code {auto}} and inference read {@code 01/02/03}. */
public enum DateOrder {
  /** Day, month, year. */
  DMY,
  /** Month, day, year. */
  MDY,
  /** Year, month, day. */
  YMD
}
