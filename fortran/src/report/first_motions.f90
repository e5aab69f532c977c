!> First motions on a lower-hemisphere equal-area net, drawn with characters.
module first_motions
   use arithmetic, only: sp, is_finite
   use evaluation, only: data_set_t, trial_t
   use events, only: event_t
   use outputs, only: outputs_t
   use station_tables, only: printed_take_off_deg
   use text_lines, only: line_t
   implicit none(type, external)
   private
   public :: plot_first_motions

   real(sp), parameter :: radius_in = 3.937008  !! 10 cm on a line printer
   integer, parameter :: middle_row = 30

   type :: canvas_t
      character(len=107) :: rows(59) = ''
      real(sp) :: stretch = 1
   end type canvas_t

contains

   subroutine plot_first_motions(out, set, event, trial, summary)
      type(outputs_t), intent(inout) :: out
      type(data_set_t), intent(in) :: set
      type(event_t), intent(in) :: event
      type(trial_t), intent(in) :: trial
      type(line_t), intent(in) :: summary  !! as punched

      type(canvas_t) :: canvas
      logical :: moves(event%card_count), wide
      integer :: i, centre

      moves = [(scan(event%cards(i)%p_remark(3:3), 'N ') == 0, i=1, size(moves))]
      if (count(moves) < set%setup%least_first_motions) return
      wide = set%setup%wide_plot == 1
      if (wide) canvas%stretch = 1.125
      call draw_frame(canvas)
      do i = 1, size(moves)
         if (moves(i)) call draw_motion(canvas, event%cards(i)%p_remark(3:3), trial%azimuth_deg(i), &
            printed_take_off_deg(out, set, trial, i))
      end do
      centre = stretched(canvas, 48)
      canvas%rows(middle_row)(centre:centre) = '*'

      call out%print%put('1  DATE    ORIGIN     LAT      LONG     DEPTH    MAG NO GAP DMIN  RMS  ERH  ERZ QM')
      call out%print%put('  '//summary%chars(:summary%length))
      call out%print%put('0'//repeat(' ', 67)//merge(' 0', '0 ', wide))
      associate (margin => merge(16, 21, wide), width => merge(107, 95, wide))
         do i = 3, 57
            if (i == middle_row) then
               call out%print%put(repeat(' ', margin - 4)//'270 '//canvas%rows(i)(:width)//' 90')
            else
               call out%print%put(repeat(' ', margin)//canvas%rows(i)(:width))
            end if
         end do
      end associate
      call out%print%put(repeat(' ', 67)//merge(' 180', '180 ', wide))
   end subroutine plot_first_motions

   pure subroutine draw_frame(canvas)
      type(canvas_t), intent(inout) :: canvas

      real(sp) :: theta
      integer :: i, row, column

      do i = 1, 180
         theta = real(i, sp)*0.0349066
         call find_cell(canvas, radius_in*cos(theta), radius_in*sin(theta), row, column)
         canvas%rows(row)(column:column) = '*'
      end do
      do i = 8, 88, 80
         column = stretched(canvas, i)
         canvas%rows(middle_row)(column:column) = '-'
      end do
      column = stretched(canvas, 48)
      canvas%rows(5)(column:column) = 'I'
      canvas%rows(55)(column:column) = 'I'
   end subroutine draw_frame

   pure subroutine draw_motion(canvas, motion, azimuth_deg, take_off_deg)
      type(canvas_t), intent(inout) :: canvas
      character, intent(in) :: motion
      real(sp), intent(in) :: azimuth_deg, take_off_deg

      real(sp) :: range_in, theta
      integer :: row, column

      ! A ray that leaves upward is drawn at its antipode.
      range_in = radius_in*1.414214*sin(merge(180 - take_off_deg, take_off_deg, take_off_deg > 90)*0.0087266)
      theta = merge(180 + azimuth_deg, azimuth_deg, take_off_deg > 90)*0.0174533
      if (.not. (is_finite(range_in) .and. is_finite(theta))) return
      call find_cell(canvas, range_in*sin(theta), range_in*cos(theta), row, column)
      canvas%rows(row)(column:column) = overlaid(canvas%rows(row)(column:column), merge('C', motion, motion == 'U'))
   end subroutine draw_motion

   !> B and A are two and more compressions, E and F two and more dilatations, X a mixture.
   pure character function overlaid(old, new)
      character, intent(in) :: old, new

      if (scan(old, ' *+-.') > 0) then
         overlaid = new
      else if (scan(new, '+-') > 0) then
         overlaid = old
      else if (new == 'C') then
         overlaid = merge('B', merge('A', 'X', scan(old, 'BA') > 0), old == 'C')
      else
         overlaid = merge('E', merge('F', 'X', scan(old, 'EF') > 0), old == 'D')
      end if
   end function overlaid

   pure subroutine find_cell(canvas, x_in, y_in, row, column)
      type(canvas_t), intent(in) :: canvas
      real(sp), intent(in) :: x_in, y_in
      integer, intent(out) :: row, column

      column = stretched(canvas, int((x_in + 4.75)/0.101064 + 1.5))
      row = 58 - int((y_in + 4.75)/0.169643 + 0.5)
   end subroutine find_cell

   pure integer function stretched(canvas, column)
      type(canvas_t), intent(in) :: canvas
      integer, intent(in) :: column

      stretched = int(canvas%stretch*real(column, sp) + 0.5)
   end function stretched

end module first_motions
