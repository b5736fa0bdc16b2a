package hu.kapcsolat.customer.delivery;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jsmpp.bean.DeliverSm;
import org.jsmpp.bean.OptionalParameter;

/** One part of a received SMS. A short text is its own only part. */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
record SmsPart(int reference, int total, int position, byte[] content) {

    private static final int CONCATENATION = 0x00;
    private static final int WIDE_CONCATENATION = 0x08;

    /** A centre numbers the parts either in their header (3GPP TS 23.040, 9.2.3.24) or in SMPP's own parameters. */
    static SmsPart of(DeliverSm sms) {
        OptionalParameter.Message_payload payload = sms.getOptionalParameter(OptionalParameter.Message_payload.class);
        byte[] bytes = payload != null ? payload.getValue() : requireNonNullElse(sms.getShortMessage(), new byte[0]);
        if (sms.isUdhi() && bytes.length > 0) {
            return withHeader(bytes);
        }
        var reference = sms.getOptionalParameter(OptionalParameter.Sar_msg_ref_num.class);
        var total = sms.getOptionalParameter(OptionalParameter.Sar_total_segments.class);
        var position = sms.getOptionalParameter(OptionalParameter.Sar_segment_seqnum.class);
        return reference == null || total == null || position == null
                ? new SmsPart(0, 1, 1, bytes)
                : new SmsPart(
                        reference.getValue(),
                        Byte.toUnsignedInt(total.getValue()),
                        Byte.toUnsignedInt(position.getValue()),
                        bytes);
    }

    static SmsPart withHeader(byte[] bytes) {
        IntUnaryOperator at = index -> Byte.toUnsignedInt(bytes[index]);
        int end = Math.min(bytes.length, 1 + at.applyAsInt(0));
        byte[] content = Arrays.copyOfRange(bytes, end, bytes.length);
        // Each element of the header is a type, a length and that many bytes.
        for (int element = 1; element + 1 < end; element += 2 + at.applyAsInt(element + 1)) {
            int type = at.applyAsInt(element);
            int last = element + 1 + at.applyAsInt(element + 1);
            if ((type == CONCATENATION || type == WIDE_CONCATENATION) && last >= element + 4 && last < end) {
                int reference = at.applyAsInt(element + 2) << 8 | at.applyAsInt(last - 2);
                return new SmsPart(reference, at.applyAsInt(last - 1), at.applyAsInt(last), content);
            }
        }
        return new SmsPart(0, 1, 1, content);
    }
}
