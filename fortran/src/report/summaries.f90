!> The line that states a solution: printed, punched and in words. Also the block that says there is none.
module summaries
   use arithmetic, only: sp, is_zero, rounded
   use evaluation, only: data_set_t, trial_t
   use events, only: event_t
   use magnitudes, only: magnitudes_t, estimates_t
   use networks, only: network_t
   use outputs, only: outputs_t, summary_detail
   use printed_origins, only: printed_origin_t, angle_t
   use quality, only: quality_t, letter
   use search, only: solution_t
   use settings, only: instruction_t
   use text_lines, only: line_t, spelled, spelled_fixed
   implicit none(type, external)
   private
   public :: result_t, open_solution, summary_heading, summary_line, punch_heading, punch_line, in_words, &
      print_insufficient_data

   !> All that is reported of one solution, apart from its readings.
   type :: result_t
      type(instruction_t) :: instruction
      type(solution_t) :: solution
      type(printed_origin_t) :: origin
      type(quality_t) :: grade
      type(magnitudes_t) :: sizes
   end type result_t

contains

   subroutine open_solution(out, set, origin)
      type(outputs_t), intent(inout) :: out
      type(data_set_t), intent(in) :: set
      type(printed_origin_t), intent(in) :: origin

      type(line_t) :: line

      if (set%setup%page_per_event > 0) then
         call out%print%put('1')
         call out%print%skip(1)
         call line%text(31, set%setup%heading)
         call line%text(112, '  /  /        :')
         call line%whole(112, 113, origin%date/10000)
         call line%whole(115, 116, mod(origin%date/100, 100))
         call line%whole(118, 119, mod(origin%date, 100))
         call line%whole(124, 125, origin%hour)
         call line%whole(127, 128, origin%minute)
         call out%print%put_line(line)
      else
         call out%print%skip(4)
      end if
      if (origin%stamp() - out%previous_stamp <= -20) call out%print%put(' ***** FOLLOWING EVENT IS OUT OF ORDER *****')
   end subroutine open_solution

   pure function summary_heading(origin) result(heading)
      type(printed_origin_t), intent(in) :: origin
      character(len=133) :: heading

      heading = '  DATE    ORIGIN    LAT '//origin%hemisphere(1)//'    LONG '//origin%hemisphere(2)// &
         '    DEPTH    MAG NO DM GAP M  RMS  ERH  ERZ Q SQD  ADJ IN NR  AVR  AAR NM AVXM SDXM NF AVFM SDFM I'
   end function summary_heading

   pure function summary_line(result, trial) result(line)
      type(result_t), intent(in) :: result
      type(trial_t), intent(in) :: trial
      type(line_t) :: line

      call place_hypocentre(line, 1, result, trial)
      if (.not. trial%timed_weight > 0) call line%text(8, '*')
      call line%whole(55, 57, rounded(result%grade%nearest_km))
      call line%whole(58, 61, rounded(result%grade%gap_deg))
      call line%text(63, '1')
      call place_errors(line, 64, result)
      call line%text(80, letter(result%grade%overall)//' '//letter(result%grade%fit)//'|'//letter(result%grade%coverage))
      call line%fixed(85, 89, 2, result%solution%last_move_km)
      call line%whole(90, 92, 10*result%instruction%use_s + result%instruction%constraint)
      call line%whole(93, 95, trial%readings%count)
      call line%fixed(96, 100, 2, result%solution%mean_residual_s)
      call line%fixed(101, 105, 2, result%solution%mean_absolute_s)
      call place_estimates(line, 106, result%sizes%amplitude)
      call place_estimates(line, 119, result%sizes%duration)
      call line%whole(132, 133, trial%iteration)
   end function summary_line

   pure function punch_heading(network) result(heading)
      type(network_t), intent(in) :: network
      character(len=80) :: heading

      heading = ' DATE    ORIGIN    LAT '//network%stations(1)%hemisphere(1)//'    LONG '// &
         network%stations(1)%hemisphere(2)//'    DEPTH    MAG NO GAP DMIN  RMS  ERH  ERZ QM'
   end function punch_heading

   pure function punch_line(result, event, trial) result(line)
      type(result_t), intent(in) :: result
      type(event_t), intent(in) :: event
      type(trial_t), intent(in) :: trial
      type(line_t) :: line

      call place_hypocentre(line, 0, result, trial)
      call line%whole(54, 57, rounded(result%grade%gap_deg))
      call line%fixed(58, 62, 1, result%grade%nearest_km)
      call place_errors(line, 63, result)
      if (scan(event%cards(1)%remark(1:1), 'Q*') > 0) call line%text(78, event%cards(1)%remark(1:1))
      call line%text(79, letter(result%grade%overall)//'1')
   end function punch_line

   !> From the date to the number of readings used; the print file has these one column further right.
   pure subroutine place_hypocentre(line, shift, result, trial)
      type(line_t), intent(inout) :: line
      integer, intent(in) :: shift
      type(result_t), intent(in) :: result
      type(trial_t), intent(in) :: trial

      call line%whole(shift + 1, shift + 6, result%origin%date)
      call line%whole(shift + 8, shift + 9, result%origin%hour)
      call line%whole(shift + 10, shift + 11, result%origin%minute)
      call line%fixed(shift + 12, shift + 17, 2, result%origin%seconds)
      call place_angle(line, shift + 18, shift + 21, result%origin%latitude)
      call place_angle(line, shift + 27, shift + 31, result%origin%longitude)
      call line%fixed(shift + 38, shift + 43, 2, trial%at%depth_km)
      if (result%instruction%fixes_depth()) call line%text(shift + 44, '*')
      if (result%sizes%exists) call line%fixed(shift + 45, shift + 50, 2, result%sizes%value)
      call line%whole(shift + 51, shift + 53, trial%used)
   end subroutine place_hypocentre

   pure subroutine place_angle(line, first, hyphen, angle)
      type(line_t), intent(inout) :: line
      integer, intent(in) :: first, hyphen
      type(angle_t), intent(in) :: angle

      call line%whole(first, hyphen - 1, abs(angle%degrees))
      call line%text(hyphen, '-')
      call line%fixed(hyphen + 1, hyphen + 5, 2, abs(angle%minutes))
   end subroutine place_angle

   pure subroutine place_errors(line, first, result)
      type(line_t), intent(inout) :: line
      integer, intent(in) :: first
      type(result_t), intent(in) :: result

      call line%fixed(first, first + 4, 2, result%solution%rms_s)
      associate (erh => result%grade%horizontal_error_km, erz => result%grade%depth_error_km)
         if (.not. is_zero(erh)) call line%fixed(first + 5, first + 9, 1, erh)
         if (.not. is_zero(erz)) call line%fixed(first + 10, first + 14, 1, erz)
      end associate
   end subroutine place_errors

   pure subroutine place_estimates(line, first, estimates)
      type(line_t), intent(inout) :: line
      integer, intent(in) :: first
      type(estimates_t), intent(in) :: estimates

      call line%whole(first, first + 2, estimates%count)
      call line%fixed(first + 3, first + 7, 1, estimates%mean)
      call line%fixed(first + 8, first + 12, 1, estimates%deviation)
   end subroutine place_estimates

   pure function in_words(result, trial) result(words)
      type(result_t), intent(in) :: result
      type(trial_t), intent(in) :: trial
      character(len=:), allocatable :: words

      associate (origin => result%origin)
         words = spelled(origin%date, 6)//' '//spelled(origin%hour, 2)//':'//spelled(origin%minute, 2)//':'// &
            repeat('0', merge(1, 0, len(spelled_fixed(origin%seconds, 2)) == 4))//spelled_fixed(origin%seconds, 2)// &
            ' located at '//in_degrees(origin%latitude)//' '//origin%hemisphere(1)//', '// &
            in_degrees(origin%longitude)//' '//origin%hemisphere(2)//', depth '//spelled_fixed(trial%at%depth_km, 2)//' km'
      end associate
      if (result%instruction%fixes_depth() .or. result%instruction%fixes_solution()) words = words//' (fixed)'
      if (result%sizes%exists) words = words//', magnitude '//spelled_fixed(result%sizes%value, 2)
      words = words//'; RMS '//spelled_fixed(result%solution%rms_s, 2)//' s from '//spelled(trial%used)// &
         ' readings, gap '//spelled(rounded(result%grade%gap_deg))//', quality '//letter(result%grade%overall)
   end function in_words

   pure function in_degrees(angle) result(words)
      type(angle_t), intent(in) :: angle
      character(len=:), allocatable :: words

      words = spelled_fixed(abs(real(angle%degrees, sp) + angle%minutes/60), 4)
   end function in_degrees

   subroutine print_insufficient_data(out, network, event)
      type(outputs_t), intent(inout) :: out
      type(network_t), intent(in) :: network
      type(event_t), intent(in) :: event

      type(line_t) :: line
      integer :: i

      call out%print%put(' ***** INSUFFICIENT DATA FOR LOCATING THIS QUAKE:')
      do i = 1, merge(1, event%card_count, out%detail == summary_detail)
         associate (card => event%cards(i))
            call line%text(6, network%stations(card%station)%name//card%p_remark)
            call line%whole(15, 20, event%date)
            call line%whole(21, 22, event%hour)
            call line%whole(23, 24, card%minute)
            call line%fixed(25, 29, 2, card%p_seconds)
            call line%fixed(37, 41, 2, merge(card%s_seconds, huge(1.0), card%has_s))
         end associate
         call out%print%put_line(line)
      end do
   end subroutine print_insufficient_data

end module summaries
