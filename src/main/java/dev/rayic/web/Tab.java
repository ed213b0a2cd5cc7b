package dev.rayic.web;

import dev.rayic.core.Text;

/**
 * A page in the desk's menu, which its controller offers as a bean. The lowest place comes first.
 */
record Tab(int place, String route, Text name) {}
