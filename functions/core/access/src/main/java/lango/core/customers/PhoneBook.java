package lango.core.customers;

import java.util.List;

/** Finds customers by their phone number, however either side wrote it. */
public interface PhoneBook {

    /** Empty for text that is no whole phone number. */
    List<Customer> withPhone(String typed);
}
