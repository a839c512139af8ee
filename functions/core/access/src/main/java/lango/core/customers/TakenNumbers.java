package lango.core.customers;

/** Says which numbers a new customer must not get, because a payer or a guest would mean something else by them. */
public interface TakenNumbers {
    boolean isTaken(String number);
}
