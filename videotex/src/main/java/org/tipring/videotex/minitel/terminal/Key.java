package org.tipring.videotex.minitel.terminal;

/** A key, or a combination of keys that has a meaning of its own. */
public sealed interface Key permits FunctionKey, EditingKey, LocalKey, Key.Typed {
    /**
     * A character key. A small letter is the key alone and a capital is the key with shift, so a terminal that is not
     * in lower-case mode sends the other one.
     */
    record Typed(char character) implements Key {}
}
