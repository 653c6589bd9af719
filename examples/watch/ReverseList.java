public class ReverseList {
    static class ListNode {
        int val;
        ListNode next;
        ListNode(int val, ListNode next) { this.val = val; this.next = next; }
    }

    static ListNode reverse(ListNode head) {
        ListNode prev = null;
        ListNode curr = head;
        while (curr != null) {
            ListNode next = curr.next;
            curr.next = prev;
            prev = curr;
            curr = next;
        }
        return prev;
    }

    public static void main(String[] args) {
        ListNode head = null;
        for (int i = 5; i >= 1; i--) {
            head = new ListNode(i, head);
        }
        head = reverse(head);
        for (ListNode p = head; p != null; p = p.next) {
            System.out.print(p.val + " -> ");
        }
        System.out.println("null");
    }
}
