!> The table with a line per phase card, printed and punched.
module station_tables
   use arithmetic, only: sp, is_zero, rounded, truncated
   use evaluation, only: data_set_t, trial_t
   use events, only: event_t, phase_card_t
   use magnitudes, only: magnitudes_t, estimates_t, calibration_of
   use outputs, only: outputs_t
   use printed_origins, only: printed_origin_t
   use sorting, only: shell_order
   use text_lines, only: line_t
   use travel_times, only: take_off_deg, true_take_off_deg
   implicit none(type, external)
   private
   public :: print_station_table, printed_take_off_deg

contains

   subroutine print_station_table(out, set, event, trial, origin, sizes, overflowed)
      type(outputs_t), intent(inout) :: out
      type(data_set_t), intent(in) :: set
      type(event_t), intent(in) :: event
      type(trial_t), intent(in) :: trial
      type(printed_origin_t), intent(in) :: origin
      type(magnitudes_t), intent(in) :: sizes
      logical, intent(out) :: overflowed

      integer :: order(event%card_count), row, i
      type(line_t) :: line
      real(sp) :: angle_deg

      order = [(i, i=1, size(order))]
      if (set%setup%sort_by_distance == 1) order = shell_order(trial%distance_km)
      call out%print%skip(1)
      call out%print%put('  STN  DIST AZM AIN PRMK HRMN P-SEC TPOBS TPCAL DLY/H1 P-RES P-WT AMX PRX CALX K XMAG '// &
         'RMK FMP FMAG SRMK S-SEC TSOBS S-RES  S-WT    DT')
      overflowed = .false.
      do row = 1, size(order)
         i = order(row)
         angle_deg = printed_take_off_deg(out, set, trial, i)
         call place_p(line, set, event, trial, origin, i, angle_deg)
         call place_magnitudes(line, set, event%cards(i), sizes, i)
         call place_s(line, event%cards(i), trial, origin, i)
         ! The travel time of a P that was never read is meaningless, and always too wide.
         overflowed = overflowed .or. (line%overflowed .and. event%cards(i)%has_p)
         call out%print%put_line(line)
         if (set%setup%punch_mode /= 2) cycle
         line = punched(set, event%cards(i), trial, origin, sizes, i, angle_deg)
         call out%punch%put_line(line)
      end do
      if (set%setup%punch_mode == 2) call out%punch%put('  $$$')
   end subroutine print_station_table

   pure real(sp) function printed_take_off_deg(out, set, trial, i)
      type(outputs_t), intent(in) :: out
      type(data_set_t), intent(in) :: set
      type(trial_t), intent(in) :: trial
      integer, intent(in) :: i

      if (out%true_take_off) then
         printed_take_off_deg = true_take_off_deg(set%crust, trial%at%depth_km, trial%receivers%points(i), trial%rays(i))
      else
         printed_take_off_deg = take_off_deg(trial%rays(i))
      end if
   end function printed_take_off_deg

   pure subroutine place_p(line, set, event, trial, origin, i, angle_deg)
      type(line_t), intent(inout) :: line
      type(data_set_t), intent(in) :: set
      type(event_t), intent(in) :: event
      type(trial_t), intent(in) :: trial
      type(printed_origin_t), intent(in) :: origin
      integer, intent(in) :: i
      real(sp), intent(in) :: angle_deg

      associate (card => event%cards(i), station => set%network%stations(event%cards(i)%station))
         call line%text(2, station%name)
         call line%fixed(6, 11, 1, trial%distance_km(i))
         call line%whole(12, 15, rounded(trial%azimuth_deg(i)))
         call line%whole(16, 19, rounded(angle_deg))
         call line%text(21, card%p_remark)
         call line%whole(26, 27, event%hour)
         call line%whole(28, 29, card%minute)
         call line%fixed(30, 35, 2, card%p_seconds)
         call line%fixed(36, 41, 2, p_travel_s(card, origin))
         call line%fixed(42, 47, 2, trial%rays(i)%time_s)
         call line%fixed(48, 53, 2, station%delay_s)
         if (card%has_p) call line%fixed(54, 59, 2, trial%residual_s(i))
         if (trial%is_outlier(i)) call line%text(60, '**')
         call line%fixed(62, 65, 2, trial%weight(i))
         if (.not. is_zero(card%correction_s)) call line%fixed(128, 133, 2, card%correction_s)
         call line%text(139, station%mute_mark)
      end associate
   end subroutine place_p

   pure real(sp) function p_travel_s(card, origin)
      type(phase_card_t), intent(in) :: card
      type(printed_origin_t), intent(in) :: origin

      p_travel_s = card%p_time_s() - origin%in_hour_s
      if (p_travel_s < 0) p_travel_s = p_travel_s + 3600
   end function p_travel_s

   pure subroutine place_magnitudes(line, set, card, sizes, i)
      type(line_t), intent(inout) :: line
      type(data_set_t), intent(in) :: set
      type(phase_card_t), intent(in) :: card
      type(magnitudes_t), intent(in) :: sizes
      integer, intent(in) :: i

      call line%whole(66, 69, truncated(card%amplitude))
      call line%whole(70, 72, rounded(100*card%period_s))
      call line%fixed(73, 78, 2, calibration_of(card, set%network%stations(card%station)))
      call line%whole(79, 80, set%network%stations(card%station)%current%instrument_class)
      call place_estimate(line, 81, sizes%amplitude, i)
      call line%text(87, card%remark)
      if (card%duration_s > 0) call line%whole(90, 93, truncated(card%duration_s))
      call place_estimate(line, 94, sizes%duration, i)
   end subroutine place_magnitudes

   pure subroutine place_estimate(line, first, estimates, i)
      type(line_t), intent(inout) :: line
      integer, intent(in) :: first, i
      type(estimates_t), intent(in) :: estimates

      if (.not. estimates%exists(i)) return
      call line%fixed(first, first + 3, 1, estimates%value(i))
      if (abs(estimates%value(i) - estimates%mean) >= 0.5) call line%text(first + 4, '*')
   end subroutine place_estimate

   pure subroutine place_s(line, card, trial, origin, i)
      type(line_t), intent(inout) :: line
      type(phase_card_t), intent(in) :: card
      type(trial_t), intent(in) :: trial
      type(printed_origin_t), intent(in) :: origin
      integer, intent(in) :: i

      real(sp) :: travel_s

      call line%text(100, card%s_remark)
      if (.not. card%has_s) return
      call line%fixed(104, 109, 2, card%s_seconds)
      if (card%is_interval) then
         call line%fixed(110, 115, 2, card%s_seconds - card%p_seconds)
         call line%fixed(116, 121, 2, trial%residual_s(i))
         call line%text(124, '****')
         return
      end if
      travel_s = card%s_time_s() - origin%in_hour_s
      if (origin%in_previous_hour) travel_s = travel_s + 3600
      associate (s => trial%readings%s_of_card(i))
         call line%fixed(110, 115, 2, travel_s)
         call line%fixed(116, 121, 2, trial%residual_s(s))
         if (trial%is_outlier(s)) call line%text(122, '**')
         call line%fixed(124, 127, 1, trial%weight(s))
      end associate
   end subroutine place_s

   pure function punched(set, card, trial, origin, sizes, i, angle_deg) result(line)
      type(data_set_t), intent(in) :: set
      type(phase_card_t), intent(in) :: card
      type(trial_t), intent(in) :: trial
      type(printed_origin_t), intent(in) :: origin
      type(magnitudes_t), intent(in) :: sizes
      integer, intent(in) :: i
      real(sp), intent(in) :: angle_deg
      type(line_t) :: line

      call line%text(1, set%network%stations(card%station)%name)
      call line%fixed(5, 10, 1, trial%distance_km(i))
      call line%fixed(11, 16, 1, trial%azimuth_deg(i))
      call line%fixed(17, 22, 1, angle_deg)
      call line%text(24, card%p_remark)
      call line%fixed(28, 33, 2, p_travel_s(card, origin))
      if (card%has_p) call line%fixed(34, 39, 2, trial%residual_s(i))
      call line%fixed(40, 44, 1, trial%weight(i))
      if (sizes%amplitude%exists(i)) call line%fixed(47, 50, 1, sizes%amplitude%value(i))
      call line%text(52, card%remark)
      if (sizes%duration%exists(i)) call line%fixed(57, 60, 1, sizes%duration%value(i))
      call line%whole(61, 67, origin%date)
      call line%whole(68, 69, origin%hour)
      call line%whole(70, 71, origin%minute)
      call line%whole(72, 75, truncated(100*origin%seconds))
      call line%whole(76, 79, card%station)
      call line%text(80, '1')
   end function punched

end module station_tables
