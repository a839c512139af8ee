package lango.acceptance.faults.rig;

import lango.local.parts.EmbeddedSqs;
import lango.local.parts.Ports;

/** ElasticMQ in a JVM of its own. A kill loses every queue and message, which is more than SQS ever does. */
final class QueueProcess {
    private QueueProcess() {}

    public static void main(String[] arguments) throws InterruptedException {
        EmbeddedSqs.start(new Ports(Integer.parseInt(arguments[0])));
        System.out.println("Ready");
        Thread.currentThread().join();
    }
}
