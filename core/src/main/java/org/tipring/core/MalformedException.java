package org.tipring.core;

/** The other side's mistake: input that cannot be read. A caller's mistake is an unchecked exception instead. */
public final class MalformedException extends Exception {
    private final Fault fault;

    public MalformedException(Fault fault) {
        super(fault.toString());
        this.fault = fault;
    }

    public MalformedException(long offset, String expected, String found) {
        this(new Fault(offset, expected, found));
    }

    public Fault fault() {
        return fault;
    }

    @Override
    public String getMessage() {
        return fault.toString();
    }
}
