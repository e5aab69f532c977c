!> Ascending sorts of an index.
module sorting
   use arithmetic, only: sp
   implicit none(type, external)
   private
   public :: shell_order, restore_order

contains

   !> The order that the classic Shell sort gives. It is not stable, and print files show how it breaks ties.
   pure function shell_order(keys) result(order)
      real(sp), intent(in) :: keys(:)
      integer :: order(size(keys))

      integer :: i, stride

      order = [(i, i=1, size(keys))]
      stride = size(keys)
      do while (stride > 1)
         stride = 2*(stride/merge(8, 4, stride > 15)) + 1
         call insertion_pass(keys, stride, order)
      end do
   end function shell_order

   !> Sorts an index again after its keys have changed a little, which takes about one comparison per key.
   pure subroutine restore_order(keys, order)
      real(sp), intent(in) :: keys(:)
      integer, intent(inout) :: order(:)

      call insertion_pass(keys, 1, order)
   end subroutine restore_order

   pure subroutine insertion_pass(keys, stride, order)
      real(sp), intent(in) :: keys(:)
      integer, intent(in) :: stride
      integer, intent(inout) :: order(:)

      integer :: i, place, item

      do i = stride + 1, size(order)
         item = order(i)
         place = i
         do while (place > stride)
            if (.not. keys(order(place - stride)) > keys(item)) exit
            order(place) = order(place - stride)
            place = place - stride
         end do
         order(place) = item
      end do
   end subroutine insertion_pass

end module sorting
