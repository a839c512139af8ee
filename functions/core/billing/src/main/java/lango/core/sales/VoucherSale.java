package lango.core.sales;

import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import lango.core.vouchers.Outlet;
import lango.core.vouchers.VoucherUse;
import org.jspecify.annotations.Nullable;

/** A code that was sold. Its key is its batch and its code, so it is stored once however often its use is reported. */
@Unaudited
@StoredAs("voucher-sale")
public record VoucherSale(
        VoucherUse use, Money price, @Nullable Outlet outlet) implements Fact {

    static Key<VoucherSale> key(String batch, Login code) {
        return Key.of(VoucherSale.class, "voucher-sales-of#" + batch, code.text());
    }

    @Override
    public Key<VoucherSale> key() {
        return key(use.batch(), use.code());
    }
}
