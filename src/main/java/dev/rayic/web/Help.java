package dev.rayic.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The part of the manual that explains a view: a page's name, and perhaps an anchor after a #. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@interface Help {
  String value();
}
