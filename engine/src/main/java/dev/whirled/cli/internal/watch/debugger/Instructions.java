package dev.whirled.cli.internal.watch.debugger;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The places in a method's bytecode where to stop, besides the starts of its lines.
 *
 * @param returns the offsets of its return instructions
 * @param loops its backward jumps
 */
record Instructions(List<Integer> returns, List<Loop> loops) {
    private static final int IINC = 132;
    private static final int TABLESWITCH = 170;
    private static final int LOOKUPSWITCH = 171;
    private static final int WIDE = 196;
    private static final int GOTO_W = 200;

    /** A jump from an offset back to an earlier one, or to itself. */
    record Loop(int start, int end) {}

    static Instructions of(byte[] bytecode) {
        ByteBuffer code = ByteBuffer.wrap(bytecode);
        Instructions found = new Instructions(new ArrayList<>(), new ArrayList<>());
        for (int at = 0; at < bytecode.length; at += length(code, at)) {
            int opcode = bytecode[at] & 0xff;
            if (opcode >= 172 && opcode <= 177) {
                found.returns.add(at);
            } else if (isShortJump(opcode) || opcode == GOTO_W) {
                int distance = opcode == GOTO_W ? code.getInt(at + 1) : code.getShort(at + 1);
                if (distance <= 0) {
                    found.loops.add(new Loop(at + distance, at));
                }
            }
        }
        return found;
    }

    private static boolean isShortJump(int opcode) {
        return (opcode >= 153 && opcode <= 168) || opcode == 198 || opcode == 199;
    }

    /** By chapter 6 of the Java Virtual Machine Specification. */
    private static int length(ByteBuffer code, int at) {
        int opcode = code.get(at) & 0xff;
        int table = (at + 4) & ~3;
        return switch (opcode) {
            case 16, 18, 21, 22, 23, 24, 25, 54, 55, 56, 57, 58, 169, 188 -> 2;
            case 17, 19, 20, IINC, 178, 179, 180, 181, 182, 183, 184, 187, 189, 192, 193 -> 3;
            case 197 -> 4;
            case 185, 186, GOTO_W, 201 -> 5;
            case WIDE -> (code.get(at + 1) & 0xff) == IINC ? 6 : 4;
            case TABLESWITCH -> table - at + 12 + 4 * (code.getInt(table + 8) - code.getInt(table + 4) + 1);
            case LOOKUPSWITCH -> table - at + 8 + 8 * code.getInt(table + 4);
            default -> isShortJump(opcode) ? 3 : 1;
        };
    }
}
