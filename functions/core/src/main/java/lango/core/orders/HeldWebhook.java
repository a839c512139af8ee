package lango.core.orders;

import lango.core.secrets.Secret;

/** A webhook as it came, not yet known to be genuine. Its token is a key, and its body names a payer. */
public record HeldWebhook(String name, Secret token, Secret body) {}
